package org.clockwheel;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.ui.Launcher;

/** Loads the window from the class path alone. A JavaFX among Java's modules, of any age, would hide the jar's. */
final class OwnJavaFx extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** With no parent, the other JavaFX's stylesheets and native libraries stay out of sight too. */
    private OwnJavaFx() {
        super(
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(OwnJavaFx::urlOf)
                        .toArray(URL[]::new),
                null);
    }

    /** Does as {@link Launcher#open} does, with the class path's JavaFX if there is one. */
    static Optional<String> openWindow(Optional<Path> scenario) {
        if (ModuleLayer.boot().findModule("javafx.base").isPresent()) {
            OwnJavaFx loader = new OwnJavaFx();
            if (loader.findResource("javafx/application/Application.class") != null) {
                return loader.open(scenario);
            }
        }
        return Launcher.open(scenario);
    }

    private Optional<String> open(Optional<Path> scenario) {
        Thread.currentThread().setContextClassLoader(this);
        try {
            Object obstacle = loadClass(Launcher.class.getName())
                    .getMethod("open", Optional.class)
                    .invoke(null, scenario);
            return ((Optional<?>) obstacle).map(String.class::cast);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the window cannot be loaded", e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            return super.findClass(name);
        } catch (ClassNotFoundException javasOwn) {
            return getPlatformClassLoader().loadClass(name);
        }
    }

    private static URL urlOf(String entry) {
        try {
            return new File(entry).toURI().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
