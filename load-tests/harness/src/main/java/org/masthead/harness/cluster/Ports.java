package org.masthead.harness.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/** Hands out free ports on loopback, counting up. */
public final class Ports {
    private int next;

    public Ports(int first) {
        this.next = first;
    }

    /** Below the range of outgoing connections, one of which could take the port of a server that is restarting. */
    public static Ports anywhere() {
        return new Ports(ThreadLocalRandom.current().nextInt(20_000, 32_000));
    }

    public synchronized int take() {
        while (true) {
            try (var socket = new ServerSocket(next++, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // On to the next.
            }
        }
    }
}
