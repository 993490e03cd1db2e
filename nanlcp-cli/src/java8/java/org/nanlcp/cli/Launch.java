package org.nanlcp.cli;

/** What the launchers start. It alone is compiled for Java 8, so that an old Java can say what is wrong. */
public final class Launch {
    private Launch() {}

    public static void main(String[] args) {
        try {
            Main.main(args);
        } catch (UnsupportedClassVersionError e) {
            if (!String.valueOf(e.getMessage()).startsWith("org/nanlcp/cli/Main")) {
                throw e;
            }
            System.err.println("error: nanlcp needs Java 17 or later, but " + System.getProperty("java.home")
                    + " is Java " + System.getProperty("java.version")
                    + ". Set JAVA_HOME to a newer one, or take the archive that ends in with-java.zip");
            System.exit(1);
        }
    }
}
