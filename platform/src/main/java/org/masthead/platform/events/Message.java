package org.masthead.platform.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;

/** What travels on the {@link Bus}. Each source numbers its events 1, 2, 3 without gaps. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Message.Event.class, name = "event"),
    @JsonSubTypes.Type(value = Message.Heartbeat.class, name = "heartbeat")
})
public sealed interface Message {
    /** The role that sent it. */
    String source();

    long sequence();

    record Event(String source, long sequence, Instant at, Change change) implements Message {}

    /** Sent every second with the number of the latest event, so that the loss of that one is noticed too. */
    record Heartbeat(String source, long sequence) implements Message {}
}
