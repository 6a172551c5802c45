package org.masthead.chart;

import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Takes OTLP over HTTP on loopback, and reads it with OpenTelemetry's own definitions. */
final class Collector implements AutoCloseable {
    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    record Received(String service, Span span) {
        String name() {
            return service + ": " + span.getName();
        }
    }

    Collector() throws IOException {
        server.createContext("/v1/traces", exchange -> {
            for (var batch : ExportTraceServiceRequest.parseFrom(exchange.getRequestBody())
                    .getResourceSpansList()) {
                String service = attribute(batch.getResource().getAttributesList(), "service.name");
                batch.getScopeSpansList()
                        .forEach(scope ->
                                scope.getSpansList().forEach(span -> received.add(new Received(service, span))));
            }
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    static String attribute(List<KeyValue> attributes, String key) {
        return attributes.stream()
                .filter(attribute -> attribute.getKey().equals(key))
                .map(attribute -> attribute.getValue().getStringValue())
                .findFirst()
                .orElse("");
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<Received> trace(String id) {
        return received.stream()
                .filter(one -> HexFormat.of()
                        .formatHex(one.span().getTraceId().toByteArray())
                        .equals(id))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
