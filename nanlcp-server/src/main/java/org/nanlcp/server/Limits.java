package org.nanlcp.server;

import org.nanlcp.api.InvalidInputException;

/**
 * What the server takes on.
 *
 * @param bodyMegabytes the size of one request
 * @param seconds the longest time limit that a request may ask for
 * @param running the jobs that are solved at once
 * @param queued the jobs that wait for them
 * @param kept the finished jobs that stay in memory
 */
public record Limits(int bodyMegabytes, int seconds, int running, int queued, int kept) {
    public static final Limits USUAL = new Limits(10, 300, 2, 32, 100);

    public Limits {
        require("the largest body in MB", bodyMegabytes, 1, 256);
        require("the longest time limit", seconds, 1, 30 * 24 * 3600);
        require("the number of running jobs", running, 1, 256);
        require("the number of queued jobs", queued, 0, 2000);
        require("the number of kept results", kept, 1, 1_000_000);
    }

    int bodyBytes() {
        return bodyMegabytes << 20;
    }

    private static void require(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(what + " is " + value + "; it must be from " + least + " to " + most);
        }
    }
}
