package org.nanlcp.server;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The jobs that run, wait and are kept. Besides the limits on their number, the unfinished ones and the kept ones may
 * each fill about a third of the memory; one of each always may.
 */
final class JobQueue implements AutoCloseable {
    static final String CLOSING = "the server is closing";

    private static final int RETRY_SECONDS = 2;

    private final Limits limits;
    private final long room;
    private final Deque<Task> queued = new ArrayDeque<>();
    private final Set<Task> running = new HashSet<>();
    private final Deque<Task> kept = new ArrayDeque<>();
    private final Map<String, Task> byId = new HashMap<>();
    private boolean closed;

    /** How many jobs are in each state. */
    record Load(int running, int queued, int kept) {}

    JobQueue(Limits limits, long memoryBytes) {
        this.limits = limits;
        room = memoryBytes / 3;
    }

    /**
     * Starts or queues a task.
     *
     * @param findable whether it is found by its id, and kept once it is done
     */
    synchronized void add(Task task, boolean findable) {
        if (closed) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, CLOSING);
        }
        if (running.size() >= limits.running() && queued.size() >= limits.queued()) {
            String most = "runs " + limits.running() + " and queues " + limits.queued() + " at most";
            throw Refusal.busy("the queue is full: this server " + most, RETRY_SECONDS);
        }
        if (!running.isEmpty() && bytes(running) + bytes(queued) + task.bytes > room) {
            throw Refusal.busy("the jobs under way fill the server's memory", RETRY_SECONDS);
        }
        if (findable) {
            byId.put(task.id, task);
        }
        queued.add(task);
        startNext();
    }

    synchronized Task find(String id) {
        Task task = byId.get(id);
        if (task == null) {
            throw new Refusal(
                    HttpStatus.NOT_FOUND_404,
                    "there is no such job; the server keeps its last " + limits.kept()
                            + " results, and none past a restart");
        }
        return task;
    }

    /** Ends a task's search. One that still waits gets its first plan at once, on this thread. */
    void stop(Task task) {
        if (withdraw(task)) {
            work(task);
        }
    }

    /** Ends a task whose result nobody wants, and says whether it had yet to start. */
    synchronized boolean withdraw(Task task) {
        task.stop();
        return queued.remove(task);
    }

    synchronized Load load() {
        return new Load(running.size(), queued.size(), kept.size());
    }

    /** Takes no more tasks, and ends every search. Those that wait still get their first plan, each in its turn. */
    @Override
    public synchronized void close() {
        closed = true;
        queued.forEach(Task::stop);
        running.forEach(Task::stop);
    }

    private void startNext() {
        if (running.size() < limits.running() && !queued.isEmpty()) {
            Task task = queued.remove();
            running.add(task);
            Thread thread = new Thread(() -> work(task), "nanlcp-job");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void work(Task task) {
        Runnable end = task.solve();
        retire(task);
        end.run();
    }

    private synchronized void retire(Task task) {
        running.remove(task);
        if (byId.containsKey(task.id)) {
            kept.add(task);
            for (long held = bytes(kept); kept.size() > limits.kept() || (held > room && kept.size() > 1); ) {
                Task oldest = kept.remove();
                byId.remove(oldest.id);
                held -= oldest.bytes;
            }
        }
        startNext();
    }

    private static long bytes(Collection<Task> tasks) {
        return tasks.stream().mapToLong(task -> task.bytes).sum();
    }
}
