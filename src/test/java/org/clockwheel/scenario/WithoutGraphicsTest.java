package org.clockwheel.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A program that only reads files needs none of Java's graphics. */
class WithoutGraphicsTest {
    @Test
    void aLessonIsReadWithoutAwt() throws Exception {
        URL[] path = new URL[0];
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path = Arrays.copyOf(path, path.length + 1);
            path[path.length - 1] = Path.of(entry).toUri().toURL();
        }
        try (URLClassLoader plain = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("java.awt.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        }) {
            Object lesson = plain.loadClass(Lessons.class.getName())
                    .getMethod("named", String.class)
                    .invoke(null, "syn-simple.json");
            assertThat(lesson.toString()).contains("show=[BITS]");
        }
    }
}
