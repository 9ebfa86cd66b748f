package napor.access;

import io.quarkus.test.junit.QuarkusTestProfile;

/** A portal with a database of its own, for tests that read every page or spoil the common catalogue. */
public final class OwnPortal implements QuarkusTestProfile {}
