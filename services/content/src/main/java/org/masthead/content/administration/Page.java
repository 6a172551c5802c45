package org.masthead.content.administration;

import java.util.List;
import org.masthead.platform.http.RoleApi;

/** The model of a screen that is about one thing: the user, the thing, and the ETag under which it was read. */
record Page<T>(Office office, T value, String etag) {
    static <T> Page<T> read(Office office, String path, Class<T> type) {
        RoleApi.Read<T> read = office.api().read(path, type);
        return new Page<>(office, read.value(), read.etag());
    }

    static <T> Page<List<T>> list(Office office, String path, Class<T> type) {
        return new Page<>(office, office.api().list(path, type), "");
    }

    RoleApi api() {
        return office.api();
    }
}
