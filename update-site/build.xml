<?xml version="1.0" encoding="UTF-8"?>
<!-- Called from pom.xml, before and after Tycho writes the p2 metadata. -->
<project basedir="..">
  <property name="input" location="${project.build.directory}/update-site-input"/>
  <property name="stamped" location="${project.build.directory}/stamped"/>
  <property name="version" value="${project.version}.${bundle.qualifier}"/>

  <target name="stage" description="Packs the bundle and the feature, stamped with the time so that p2 sees updates.">
    <delete dir="${input}"/>
    <delete dir="${site}"/>
    <copy todir="${stamped}" overwrite="true" encoding="UTF-8">
      <fileset dir="META-INF"/>
      <fileset dir="update-site/feature"/>
      <filterchain>
        <replacestring from="${project.version}.qualifier" to="${version}"/>
      </filterchain>
    </copy>
    <jar destfile="${input}/plugins/org.ldam.knime_${version}.jar" manifest="${stamped}/MANIFEST.MF">
      <fileset dir="${project.build.outputDirectory}" excludes="org/ldam/cli/"/>
      <fileset dir="." includes="plugin.xml,icons/,lib/*.jar" excludes="lib/picocli.jar"/>
    </jar>
    <copy todir="${input}/features/org.ldam.knime.feature_${version}">
      <fileset dir="${stamped}" includes="feature.xml,p2.inf"/>
    </copy>
  </target>

  <target name="zip">
    <delete file="${project.build.directory}/ldam-update-site.zip"/>
    <zip destfile="${project.build.directory}/ldam-update-site.zip" basedir="${site}"/>
  </target>
</project>
