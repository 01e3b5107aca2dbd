package org.geonest.formats.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.formats.drawing.Drawing;
import org.geonest.formats.io.Input;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;

/** Reads the parts in a DXF drawing. */
public final class DxfReader {
  private DxfReader() {}

  public static Input read(Path file, ReadOptions options) throws IOException {
    DxfDocument document = DxfDocument.read(file);
    BlockExpander expander = new BlockExpander(file, document, options.layers());
    boolean garment = Garment.isGarment(document);
    Optional<MapUnit> unit =
        options
            .unit()
            .or(() -> garment ? Garment.unit(document) : Optional.empty())
            .or(() -> document.unit);
    Drawing drawing = new Drawing(file, unit, options);
    List<String> warnings =
        new ArrayList<>(options.layers().unknownIn(file, document.layers.keySet()));
    if (garment) {
      warnings.addAll(Garment.addPieces(file, document, expander, drawing));
    } else {
      drawing.addAll(expander.expand(document.modelSpace));
    }
    expander.warning().ifPresent(warnings::add);
    return drawing.toInput(warnings);
  }
}
