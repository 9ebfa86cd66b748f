package napor.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A database on the server that psql's PG* variables name. */
record Psql(String database) {
    static final Psql SERVER = new Psql("postgres");

    /** Empty, or a copy of another. One of this name that an earlier run left is dropped. */
    static Psql create(String name, String template) throws IOException {
        Psql made = new Psql(name);
        made.drop();
        SERVER.run("create database " + name + " template " + template + " strategy file_copy");
        return made;
    }

    boolean exists() throws IOException {
        return !SERVER.run("select 1 from pg_database where datname = '" + database + "'")
                .isEmpty();
    }

    void drop() throws IOException {
        SERVER.run("drop database if exists " + database + " with (force)");
    }

    String url() {
        return "jdbc:postgresql://" + setting("PGHOST") + ":" + System.getenv().getOrDefault("PGPORT", "5432") + "/"
                + database;
    }

    String run(String command) throws IOException {
        Process psql = new ProcessBuilder("psql", "-XAtq", "-d", database, "-c", command)
                .redirectErrorStream(true)
                .start();
        String output = new String(psql.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (psql.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
        return output.strip();
    }

    static String version() throws IOException {
        return "PostgreSQL " + SERVER.run("show server_version") + ", fsync " + SERVER.run("show fsync");
    }

    static String setting(String name) {
        return Objects.requireNonNull(System.getenv(name), "Set " + name + " as for psql");
    }
}
