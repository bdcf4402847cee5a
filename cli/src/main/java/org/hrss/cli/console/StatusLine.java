package org.hrss.cli.console;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/**
 * Shows progress on standard error once work has run for a while: in place on a terminal, else a
 * line at each change.
 */
public final class StatusLine implements AutoCloseable {
  private static final int TERMINAL_MILLIS = 200;
  private static final int LOG_MILLIS = 1000;

  private final Console console;
  private final Timer timer = new Timer("hrss-status", true);
  private volatile Supplier<String> latest = () -> "";
  private String shown = "";
  private boolean closed;

  public StatusLine(Console console, boolean quiet) {
    this.console = console;
    if (!quiet) {
      int period = console.terminal ? TERMINAL_MILLIS : LOG_MILLIS;
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              try {
                refresh();
              } catch (VirtualMachineError | LinkageError e) {
                // Java ran out of memory, perhaps in loading a class. The work that took it reports
                // that.
              }
            }
          },
          2L * period,
          period);
    }
  }

  public void show(Supplier<String> text) {
    latest = text;
  }

  private synchronized void refresh() {
    String text = latest.get();
    if (!closed && !text.isEmpty() && (console.terminal || !text.equals(shown))) {
      String line =
          String.format(Locale.ROOT, "%6.1f s  %s", console.elapsed().toMillis() / 1000.0, text);
      console.err.print(console.terminal ? "\r" + line + "\u001B[K" : line + "\n");
      console.err.flush();
      shown = text;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (console.terminal && !shown.isEmpty()) {
      console.err.print("\r\u001B[K");
      console.err.flush();
      shown = "";
    }
  }
}
