package org.geonest.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code geonest workbench}. */
@Command(name = "workbench", description = "Open the desktop workspace.")
final class WorkbenchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "Files or folders to open as layers.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    return FelixJvm.run("workbench", arguments);
  }
}
