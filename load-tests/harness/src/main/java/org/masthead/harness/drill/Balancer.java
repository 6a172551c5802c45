package org.masthead.harness.drill;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.masthead.harness.Door;

/** Stands in for the load balancer in front: gateways take turns, and a read that gets no answer goes to the next. */
final class Balancer {
    private final List<Door> gateways;
    private final AtomicInteger turn = new AtomicInteger();

    Balancer(List<Door> gateways) {
        this.gateways = gateways;
    }

    List<Door> gateways() {
        return gateways;
    }

    Door next() {
        return gateways.get(turn.getAndIncrement() % gateways.size());
    }

    Door.Reply get(String target) {
        int first = gateways.indexOf(next());
        Door.Reply reply = gateways.get(first).get(target);
        for (int i = 1; reply.status() == 0 && i < gateways.size(); i++) {
            reply = gateways.get((first + i) % gateways.size()).get(target);
        }
        return reply;
    }
}
