<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.ldam.knime.tests" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.ldam.inknime.Application"/>
    </application>
  </extension>
</fragment>
