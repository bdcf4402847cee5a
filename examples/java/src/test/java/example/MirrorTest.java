package example;

import org.hrss.verify.Verifier;
import org.junit.jupiter.api.Test;

class MirrorTest {
  @Test
  void hasNoCounterexample() {
    Verifier.assertHolds(new Mirror());
  }
}
