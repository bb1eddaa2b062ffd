package org.clockwheel.files;

/** The program's version, which the build fills in. */
public final class Version {
    public static final String NUMBER = Resources.text("version.txt").strip();

    private Version() {}
}
