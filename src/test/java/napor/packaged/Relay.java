package napor.packaged;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import napor.database.EmbeddedPostgres.Address;

/** The network between a portal and the test's database, which the test can break. */
final class Relay implements AutoCloseable {
    enum Link {
        SOUND,
        /** Every connection is dropped, as when the server stops. */
        CUT,
        /** Nothing gets through and nothing says so, as when a cable is pulled. */
        SILENT
    }

    private final Address database;
    private final URI server;
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Queue<Socket> sockets = new ConcurrentLinkedQueue<>();
    private volatile Link link = Link.SOUND;

    Relay(Address database) throws IOException {
        this.database = database;
        this.server = URI.create(database.url().substring("jdbc:".length()));
        inBackground(this::accept);
    }

    Address address() {
        String url = database.url().replace(server.getRawAuthority(), "127.0.0.1:" + listener.getLocalPort());
        return new Address(url, database.user(), database.password());
    }

    void set(Link wanted) throws IOException {
        link = wanted;
        for (Socket socket; wanted == Link.CUT && (socket = sockets.poll()) != null; ) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        set(Link.CUT);
    }

    private void accept() throws IOException {
        while (true) {
            Socket portal = listener.accept();
            if (link == Link.CUT) {
                portal.close();
                continue;
            }
            Socket postgres = new Socket(server.getHost(), server.getPort() < 0 ? 5432 : server.getPort());
            sockets.add(portal);
            sockets.add(postgres);
            inBackground(() -> pass(portal, postgres));
            inBackground(() -> pass(postgres, portal));
        }
    }

    private void pass(Socket from, Socket to) throws IOException, InterruptedException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            byte[] buffer = new byte[1 << 16];
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                while (link == Link.SILENT) {
                    Thread.sleep(20);
                }
                to.getOutputStream().write(buffer, 0, length);
            }
        }
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException | InterruptedException closed) {
                // A closed socket is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
