// The source of shop.jar: javac --release 11 -d classes Shop.java && jar cfM shop.jar -C classes .
// shop.jdeps.txt is the output of: jdeps -v -filter:none shop.jar

package shop.core;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;

@Retention(RetentionPolicy.RUNTIME)
@interface Kept {
  String[] tags() default {};
}

@interface Dropped {}

interface Priced {
  double price();
}

class Item implements Priced {
  static final long SERIAL = 1L << 40;
  Cart cart;

  public double price() {
    return 2.5;
  }
}

@Dropped
class Cart<T extends java.io.Closeable> {
  Item[][] items;
  List<? extends Map.Entry<String, java.time.Instant>> history;

  class Line {}

  <E extends java.util.RandomAccess> double total(@Kept(tags = {"a", "b"}) Cart<T>.Line line) throws java.io.IOException {
    return items.clone()[0][0].price();
  }
}
