package org.nanlcp.core.internal.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Plugin;

/**
 * Loads one plugin jar. What the jar or its libraries hold comes before nanlcp's class path, so a plugin may bring its
 * own version of any library. Only the JDK's classes and nanlcp's own are always shared. Other plugin jars come last.
 */
final class PluginLoader extends URLClassLoader {
    static final String SERVICES = "META-INF/services/";
    private static final String SHARED = "org.nanlcp.";

    static {
        registerAsParallelCapable();
    }

    /** These two load no class. They tell what the plugin's jar holds, and what it holds with its libraries. */
    private final URLClassLoader jar;

    private final URLClassLoader own;

    /** The first of {@code ownPlaces} is the plugin's jar. */
    PluginLoader(URL[] ownPlaces, List<URL> otherPlugins, ClassLoader parent) {
        super(ownPlaces, parent);
        jar = new URLClassLoader(new URL[] {ownPlaces[0]}, null);
        own = new URLClassLoader(ownPlaces, null);
        otherPlugins.forEach(this::addURL);
    }

    /** Runs a plugin's code so that libraries which look at the thread's context loader see the plugin's. */
    static <R> R inContextOf(Plugin plugin, Supplier<R> code) {
        return inContext(plugin.getClass().getClassLoader(), code);
    }

    static <R> R inContext(@Nullable ClassLoader loader, Supplier<R> code) {
        if (!(loader instanceof PluginLoader)) {
            return code.get();
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return code.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            String file = name.replace('.', '/') + ".class";
            boolean brought = !name.startsWith(SHARED)
                    && own.findResource(file) != null
                    && getPlatformClassLoader().getResource(file) == null;
            return brought ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL brought = own.findResource(name);
        return brought != null ? brought : super.getResource(name);
    }

    /** A library that the plugin brings must not find the providers of nanlcp's copy, which implement other classes. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        if (name.startsWith(SERVICES + SHARED)) {
            return jar.findResources(name);
        }
        boolean broughtService = name.startsWith(SERVICES)
                && own.findResource(name.substring(SERVICES.length()).replace('.', '/') + ".class") != null;
        List<URL> found = Collections.list(own.findResources(name));
        if (!broughtService) {
            Set<String> seen = found.stream().map(URL::toString).collect(Collectors.toSet());
            Collections.list(super.getResources(name)).stream()
                    .filter(url -> !seen.contains(url.toString()))
                    .forEach(found::add);
        }
        return Collections.enumeration(found);
    }
}
