package napor.decisions;

import io.quarkus.test.junit.QuarkusTestProfile;

/** A portal with a database of its own, so that the simulated catalogue is no other test's candidate. */
public final class CasesPortal implements QuarkusTestProfile {}
