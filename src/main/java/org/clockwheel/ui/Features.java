package org.clockwheel.ui;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.experiments.Experiment;
import org.clockwheel.ui.experiments.SweepKeeper;
import org.clockwheel.ui.export.Exports;
import org.clockwheel.ui.lessons.Course;
import org.clockwheel.ui.lessons.Lecturer;
import org.clockwheel.ui.setup.Setups;
import org.clockwheel.ui.stage.ViewChoices;

/** The models that views share, handed to whichever view's constructor asks for them. */
record Features(
        WindowContext context,
        Documents documents,
        Exports exports,
        Attacks attacks,
        Setups setups,
        Course course,
        Experiment experiment,
        SweepKeeper keeper,
        ViewChoices viewChoices,
        Lecturer lecturer) {
    Object controller(Class<?> type) {
        if (type == ShellView.class) {
            return new ShellView(this);
        }
        List<Object> models = List.of(
                context, documents, exports, attacks, setups, course, experiment, keeper, viewChoices, lecturer);
        Constructor<?> constructor = type.getConstructors()[0];
        Object[] arguments = Stream.of(constructor.getParameterTypes())
                .map(wanted ->
                        models.stream().filter(wanted::isInstance).findFirst().orElseThrow())
                .toArray();
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + type.getName(), e);
        }
    }
}
