<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="ldam" name="Associative Memory" path="/community" icon="icons/category.png"
        description="Recover hidden binary patterns with L-directional associative memories."/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.finder.PatternFinderNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.patternreader.PatternReaderNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.kernelreader.KernelReaderNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.patterngenerator.PatternGeneratorNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.examplegenerator.ExampleGeneratorNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.mixturegenerator.MixtureGeneratorNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.encoder.PatternEncoderNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.decoder.PatternDecoderNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.hebbian.HebbianKernelNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.frommatrix.KernelFromMatrixNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.totable.KernelToTableNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.estimator.KernelEstimatorNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.dreaming.DreamingNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.relaxation.RelaxationNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.factorizer.KernelFactorizerNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.filter.CandidateFilterNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.matcher.PatternMatcherNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.scorer.ReconstructionScorerNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.gallery.PatternGalleryNodeFactory"/>
    <node category-path="/community/ldam"
        factory-class="org.ldam.knime.node.sweep.ParameterSweepNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Kernel" color="#7b3294" hidden="false"
        objectClass="org.ldam.knime.port.KernelPortObject"
        objectSerializer="org.ldam.knime.port.KernelPortObject$Serializer"
        specClass="org.ldam.knime.port.KernelSpec"
        specSerializer="org.ldam.knime.port.KernelSpec$Serializer"/>
  </extension>
</plugin>
