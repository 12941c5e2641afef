package org.knime.core.webui.node.port;

import java.util.List;

public final class PortViewManager {
    public static native void registerPortViews(Class<?> portClass, List<PortViewDescriptor> views,
            List<Integer> whenConfigured, List<Integer> whenExecuted);

    public record PortViewDescriptor(String label, Object viewFactory) {
    }
}
