package org.hrss.core;

import com.google.common.collect.ImmutableMap;
import java.util.ServiceLoader;

/** The instances that problems share. They stand above the model, so they are looked up. */
final class KnownInstances {
  static final ImmutableMap<Class<?>, Instances<?>> BY_TYPE = load();

  private KnownInstances() {}

  private static ImmutableMap<Class<?>, Instances<?>> load() {
    ImmutableMap.Builder<Class<?>, Instances<?>> found = ImmutableMap.builder();
    for (Instances<?> instances :
        ServiceLoader.load(Instances.class, Instances.class.getClassLoader())) {
      found.put(instances.instanceType(), instances);
    }
    return found.buildKeepingLast();
  }
}
