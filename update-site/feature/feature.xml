<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ldam.knime.feature" label="LDAM for KNIME" version="0.1.0.qualifier" provider-name="LDAM for KNIME">
  <description>
    Nodes that recover hidden binary patterns from their Hebbian matrix and from mixtures of them, with L-directional
    associative memories.
  </description>
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
  </requires>
  <plugin id="org.ldam.knime" version="0.1.0.qualifier" unpack="false"/>
</feature>
