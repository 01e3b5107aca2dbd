package org.geonest.workbench;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.UIManager;
import org.geonest.layers.NestingService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The workbench as an OSGi service. Its window lasts only as long as the nesting service does. */
@Component(service = Consumer.class, property = "geonest.application=workbench")
public final class Workbench implements Consumer<List<Path>> {
  private final NestingService service;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  @Activate
  public Workbench(@Reference NestingService service) {
    this.service = service;
  }

  @Deactivate
  void close() {
    closed.complete(true);
  }

  /**
   * Shows the window with these files open, and returns once it is closed.
   *
   * @throws IllegalArgumentException if there is no display
   */
  @Override
  public void accept(List<Path> files) {
    requireDisplay();
    MainWindow window =
        CompletableFuture.supplyAsync(() -> show(files), EventQueue::invokeLater).join();
    closed.join();
    EventQueue.invokeLater(window::dispose);
  }

  private static void requireDisplay() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | LinkageError e) {
      throw new IllegalArgumentException(
          "the workbench needs a display and a Java that is not headless; without them, use 'geonest nest'",
          e);
    }
  }

  private MainWindow show(List<Path> files) {
    // Swing would look for FlatLaf's classes outside its bundle.
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    // A selection made on the map must be as plain to see as one made in the table.
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@selectionBackground",
            "#cfe3f7",
            "@selectionForeground",
            "@foreground",
            "@selectionInactiveBackground",
            "@selectionBackground"));
    FlatLightLaf.setup();
    MainWindow window = new MainWindow(service, files);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            close();
          }
        });
    window.setVisible(true);
    return window;
  }
}
