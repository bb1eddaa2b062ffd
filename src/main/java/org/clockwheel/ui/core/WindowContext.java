package org.clockwheel.ui.core;

/** What every feature of the window works with. */
public record WindowContext(
        Session session,
        Appearance appearance,
        Commands commands,
        Sheets sheets,
        Notices notices,
        FilePicker picker,
        Preferences preferences) {}
