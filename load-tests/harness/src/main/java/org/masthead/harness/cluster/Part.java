package org.masthead.harness.cluster;

/** A server that can be started, killed and started again, on the same port and with the same data. Methods block. */
public interface Part extends AutoCloseable {
    String name();

    /** Need not wait until it is ready. */
    void start();

    void awaitReady();

    /** With SIGKILL. */
    void kill();

    /** Stops it in good order, if it runs. */
    @Override
    void close();
}
