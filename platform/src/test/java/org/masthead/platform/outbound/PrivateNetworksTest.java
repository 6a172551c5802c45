package org.masthead.platform.outbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only classifies; nothing here is connected to. */
class PrivateNetworksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.8.0.1",
                "10.1.2.3",
                "172.31.255.255",
                "192.168.0.1",
                "169.254.0.1",
                "100.64.0.1",
                "0.0.0.0",
                "255.255.255.255",
                "::1",
                "::",
                "fd00::1",
                "fe80::1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::"
            })
    void theseArePrivate(String address) {
        assertThat(PrivateNetworks.hold(InetAddress.ofLiteral(address))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"172.32.0.0", "100.128.0.0", "203.0.113.5", "2001:db8::1"})
    void theseAreNot(String address) {
        assertThat(PrivateNetworks.hold(InetAddress.ofLiteral(address))).isFalse();
    }
}
