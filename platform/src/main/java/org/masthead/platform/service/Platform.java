package org.masthead.platform.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import java.sql.SQLException;
import java.time.Clock;
import org.flywaydb.core.api.FlywayException;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.DatabaseAddress;
import org.masthead.platform.events.Bus;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.tracing.Tracing;

/**
 * What the process gives each of its roles.
 *
 * @param clock the only source of "now", so that tests can move time
 */
public record Platform(
        Vertx vertx,
        Settings settings,
        Clock clock,
        Bus bus,
        ServiceClient client,
        MeterRegistry meters,
        Tracing tracing,
        Health health) {

    /** Migrates and opens a role's schema, and makes readiness depend on it. Blocks. */
    public Database database(String role) {
        Database database = databaseUnwatched(role);
        health.require(role + " database", () -> database.one("select 1"));
        return database;
    }

    /** As {@link #database}, for a role that stays useful, and so ready, while the database is away. */
    public Database databaseUnwatched(String role) {
        DatabaseAddress address = databaseAddress(settings);
        try {
            return Database.open(vertx, address, role, settings.get(PlatformSettings.DATABASE_CONNECTIONS), meters);
        } catch (FlywayException e) {
            if (e.getCause() instanceof SQLException refusal) {
                throw new StartFailure(
                        "Cannot use the database " + address.url().getPath().substring(1) + " at "
                                + address.url().getRawAuthority() + ": " + refusal.getMessage(),
                        e);
            }
            throw e;
        }
    }

    public static DatabaseAddress databaseAddress(Settings settings) {
        return DatabaseAddress.of(
                settings.get(PlatformSettings.DATABASE_URL),
                settings.get(PlatformSettings.DATABASE_USER),
                settings.find(PlatformSettings.DATABASE_PASSWORD)
                        .map(Secret::reveal)
                        .orElse(""));
    }

    /** Starts the role's journal. Close it when the role stops. */
    public Journal journal(String role, Database database) {
        var journal = new Journal(role, database, bus, clock);
        Gauge.builder("masthead.events.unsent", journal::unsent)
                .tag("source", role)
                .register(meters);
        return journal;
    }
}
