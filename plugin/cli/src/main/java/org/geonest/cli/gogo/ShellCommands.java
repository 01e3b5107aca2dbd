package org.geonest.cli.gogo;

import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.geonest.cli.GeoNest;
import org.geonest.cli.Terminal;
import org.geonest.layers.NestingService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@code geonest:} commands: the command line's own, run through the registered service. */
@Component(
    service = ShellCommands.class,
    property = {
      "osgi.command.scope=geonest",
      "osgi.command.function=nest",
      "osgi.command.function=inspect"
    })
public final class ShellCommands {
  private final NestingService service;

  @Activate
  public ShellCommands(@Reference NestingService service) {
    this.service = service;
  }

  /** Returns nothing, since the shell would print it. */
  @Descriptor(
      "nest a file's parts into bins: geonest:nest INPUT WxH OUT [options of 'geonest nest']")
  public void nest(@Descriptor("INPUT WxH OUT [options]") String... arguments) {
    Terminal terminal = Terminal.standard();
    if (arguments.length < 3) {
      terminal.err().println("usage: geonest:nest INPUT WxH OUT [options]");
      return;
    }
    Stream<String> positional =
        Stream.of("nest", arguments[0], "--bin", arguments[1], "-o", arguments[2]);
    GeoNest.run(
        service,
        terminal,
        Stream.concat(positional, Stream.of(arguments).skip(3)).toArray(String[]::new));
  }

  /** Returns nothing, since the shell would print it. */
  @Descriptor("show what would be nested: geonest:inspect INPUT [options of 'geonest inspect']")
  public void inspect(@Descriptor("INPUT [options]") String... arguments) {
    GeoNest.run(
        service,
        Terminal.standard(),
        Stream.concat(Stream.of("inspect"), Stream.of(arguments)).toArray(String[]::new));
  }
}
