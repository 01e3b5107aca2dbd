package org.geonest.workbench.panel;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.geonest.workbench.map.Palette;
import org.geonest.workbench.model.Layer;
import org.geonest.workbench.model.Workspace;

/** Lists the layers with their visibility, colour and fill. The chosen row is the active layer. */
@SuppressWarnings("serial")
public final class LayerList extends JTable {
  private static final int VISIBLE = 0;
  private static final int NAME = 1;
  private static final int DETAIL = 2;

  private final Workspace workspace;
  private final Rows rows = new Rows();
  private List<Layer> layers = List.of();

  /** Calls {@code zoomTo} for a layer that is double-clicked. */
  public LayerList(Workspace workspace, Consumer<Layer> zoomTo) {
    this.workspace = workspace;
    setName("layers");
    setModel(rows);
    setTableHeader(null);
    setFillsViewportHeight(true);
    setRowHeight(UIScale.scale(26));
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setDefaultRenderer(Object.class, PlainText.in(new Cell()));
    getColumnModel().getColumn(VISIBLE).setMaxWidth(UIScale.scale(30));
    getColumnModel().getColumn(NAME).setPreferredWidth(UIScale.scale(130));
    getColumnModel().getColumn(DETAIL).setPreferredWidth(UIScale.scale(140));
    getSelectionModel().addListSelectionListener(event -> chosen().ifPresent(this::activate));
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && columnAtPoint(event.getPoint()) != VISIBLE) {
              chosen().ifPresent(zoomTo);
            }
          }
        });
    workspace.onChange(this::refresh);
  }

  private Optional<Layer> chosen() {
    return getSelectedRow() < 0 ? Optional.empty() : Optional.of(layers.get(getSelectedRow()));
  }

  private void activate(Layer layer) {
    if (!workspace.active().equals(Optional.of(layer))) {
      workspace.activate(layer);
    }
  }

  private void refresh() {
    if (!layers.equals(workspace.layers())) {
      clearSelection();
      layers = workspace.layers();
      rows.fireTableDataChanged();
    }
    int row = workspace.active().map(layers::indexOf).orElse(-1);
    if (row >= 0 && row != getSelectedRow()) {
      changeSelection(row, NAME, false, false);
    }
    repaint();
  }

  private final class Rows extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return layers.size();
    }

    @Override
    public int getColumnCount() {
      return DETAIL + 1;
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return column == VISIBLE ? Boolean.class : Object.class;
    }

    @Override
    public Object getValueAt(int row, int column) {
      Layer layer = layers.get(row);
      return switch (column) {
        case VISIBLE -> layer.isVisible();
        case NAME -> layer.name();
        default -> layer.detail();
      };
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column == VISIBLE;
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      workspace.setVisible(layers.get(row), (Boolean) value);
    }
  }

  private final class Cell extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      setForeground(column == DETAIL ? Palette.SOFT_INK : null);
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      setIcon(column == NAME ? new Swatch(Palette.of(layers.get(row))) : null);
      setHorizontalAlignment(column == DETAIL ? TRAILING : LEADING);
      return this;
    }
  }

  private record Swatch(Color colour) implements Icon {
    @Override
    public void paintIcon(Component owner, Graphics g, int x, int y) {
      g.setColor(colour);
      g.fillRect(x, y, getIconWidth(), getIconHeight());
    }

    @Override
    public int getIconWidth() {
      return UIScale.scale(12);
    }

    @Override
    public int getIconHeight() {
      return getIconWidth();
    }
  }
}
