package org.masthead.platform.outbound;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells addresses of the public Internet from all others, by the IANA registries of special-purpose addresses. */
final class PrivateNetworks {
    private static final List<Block> SPECIAL = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2002::/16")
            .map(Block::parse)
            .toList();
    private static final Block GLOBAL_UNICAST = Block.parse("2000::/3");

    private record Block(byte[] start, int bits) {
        static Block parse(String text) {
            String[] parts = text.split("/");
            return new Block(InetAddress.ofLiteral(parts[0]).getAddress(), Integer.parseInt(parts[1]));
        }

        boolean holds(byte[] address) {
            return address.length == start.length
                    && IntStream.range(0, bits)
                            .allMatch(bit -> ((address[bit / 8] ^ start[bit / 8]) & (0x80 >> (bit % 8))) == 0);
        }
    }

    private PrivateNetworks() {}

    static boolean hold(InetAddress address) {
        byte[] bytes = address.getAddress();
        return SPECIAL.stream().anyMatch(block -> block.holds(bytes))
                || !(address instanceof Inet4Address || GLOBAL_UNICAST.holds(bytes));
    }
}
