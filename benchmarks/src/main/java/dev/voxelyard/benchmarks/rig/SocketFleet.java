package dev.voxelyard.benchmarks.rig;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Many WebSockets to one world, all served by the calling thread. A load driver shares the cores with the service, so
 * this is far less than a client: it knows only whole text frames of up to 64 KiB, and masks with zeros.
 */
public final class SocketFleet implements AutoCloseable {
    private static final int BUFFER_BYTES = 66 << 10;
    private static final int FINAL_TEXT = 0x81;
    private static final int FINAL_PING = 0x89;
    private static final int MASKED = 0x80;
    private static final int TWO_BYTE_LENGTH = 126;

    private final Selector selector = Selector.open();
    private final List<Link> links = new ArrayList<>();
    private final Set<Link> unflushed = new LinkedHashSet<>();

    public SocketFleet(int port, String world, String token, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            SocketChannel channel = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            shakeHands(channel, world, token);
            Link link = new Link(i, channel, ByteBuffer.allocate(BUFFER_BYTES), ByteBuffer.allocate(BUFFER_BYTES));
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, link);
            links.add(link);
        }
    }

    /** Queues a JSON-RPC call, which the next {@link #poll} sends. */
    public void call(int socket, String method, String params) {
        Link link = links.get(socket);
        byte[] text = ("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"" + method + "\",\"params\":" + params + "}")
                .getBytes(StandardCharsets.UTF_8);
        link.out.put((byte) FINAL_TEXT);
        if (text.length < TWO_BYTE_LENGTH) {
            link.out.put((byte) (MASKED | text.length));
        } else {
            link.out.put((byte) (MASKED | TWO_BYTE_LENGTH)).putShort((short) text.length);
        }
        link.out.putInt(0).put(text);
        unflushed.add(link);
    }

    /** Sends what is queued, waits up to some milliseconds for messages, and hands over those that have come. */
    public void poll(long millis, Listener listener) throws IOException {
        for (Iterator<Link> waiting = unflushed.iterator(); waiting.hasNext(); ) {
            Link link = waiting.next();
            link.channel.write(link.out.flip());
            if (link.out.compact().position() == 0) {
                waiting.remove();
            }
        }
        selector.select(Math.max(1, millis));
        for (SelectionKey key : selector.selectedKeys()) {
            read((Link) key.attachment(), listener);
        }
        selector.selectedKeys().clear();
    }

    @Override
    public void close() throws IOException {
        for (Link link : links) {
            link.channel.close();
        }
        selector.close();
    }

    private static void read(Link link, Listener listener) throws IOException {
        ByteBuffer in = link.in;
        if (link.channel.read(in) < 0) {
            throw new EOFException("The service closed a socket");
        }
        in.flip();
        while (in.remaining() >= 2) {
            int start = in.position();
            int kind = in.get(start) & 0xff;
            int length = in.get(start + 1);
            if ((kind != FINAL_TEXT && kind != FINAL_PING) || length > TWO_BYTE_LENGTH) {
                throw new IOException("An unexpected frame: " + StandardCharsets.ISO_8859_1.decode(in));
            }
            int header = length == TWO_BYTE_LENGTH ? 4 : 2;
            if (in.remaining() < header) {
                break;
            }
            length = header == 4 ? in.getChar(start + 2) : length;
            if (in.remaining() < header + length) {
                break;
            }
            if (kind == FINAL_TEXT) {
                listener.message(
                        link.number,
                        new String(in.array(), in.arrayOffset() + start + header, length, StandardCharsets.UTF_8));
            }
            in.position(start + header + length);
        }
        in.compact();
    }

    /** Reads the answer a byte at a time, so that no frame behind it is taken too. */
    private static void shakeHands(SocketChannel channel, String world, String token) throws IOException {
        channel.write(StandardCharsets.US_ASCII.encode(String.join(
                "\r\n",
                "GET /api/v1/worlds/" + world + "/socket HTTP/1.1",
                "Host: 127.0.0.1",
                "Authorization: Bearer " + token,
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                "\r\n")));
        StringBuilder answer = new StringBuilder();
        ByteBuffer next = ByteBuffer.allocate(1);
        while (answer.indexOf("\r\n\r\n", Math.max(0, answer.length() - 4)) < 0 && channel.read(next.clear()) > 0) {
            answer.append((char) next.get(0));
        }
        if (answer.indexOf("HTTP/1.1 101") != 0) {
            throw new IOException("The service refused a socket: " + answer);
        }
    }

    /** Takes a text message, with the number of its socket. */
    public interface Listener {
        void message(int socket, String text);
    }

    private static final class Link {
        final int number;
        final SocketChannel channel;
        final ByteBuffer in;
        final ByteBuffer out;

        Link(int number, SocketChannel channel, ByteBuffer in, ByteBuffer out) {
            this.number = number;
            this.channel = channel;
            this.in = in;
            this.out = out;
        }
    }
}
