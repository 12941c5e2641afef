package org.ldam.knime.webui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortSpecViewFactory;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.page.Page;
import org.ldam.core.Progress;
import org.ldam.knime.port.KernelPortObject;
import org.ldam.knime.port.KernelSpec;
import org.ldam.view.Panel;
import org.ldam.view.Panels;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the kernel port's views, for which KNIME has no extension point. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        PortSpecViewFactory<KernelSpec> ofSpec = spec -> new PanelView(() -> Panels.text("Kernel",
                List.of("This kernel is " + spec.kind().word() + ". Execute the node to see its spectrum.")));
        PortViewFactory<KernelPortObject> ofKernel = port -> new PanelView(
                () -> Panels.kernel(port.kernel(), Progress.NONE));
        PortViewManager.registerPortViews(KernelPortObject.class,
                List.of(new PortViewManager.PortViewDescriptor("Kernel", ofSpec),
                        new PortViewManager.PortViewDescriptor("Kernel", ofKernel)),
                List.of(0), List.of(1));
    }

    @Override
    public void stop(BundleContext context) {
    }

    private record PanelView(Supplier<Panel> panel) implements PortView {
        @Override
        public Page getPage() {
            return NodeViews.page(Page.create());
        }

        @Override
        @SuppressWarnings("unchecked")
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.of(InitialDataService.builder(() -> (D) panel.get().toJson()).build());
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.empty();
        }
    }
}
