package org.geonest.workbench.panel;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.geonest.workbench.map.Palette;
import org.geonest.workbench.model.Notice;
import org.geonest.workbench.model.Workspace;

/** The messages, the latest first. Choosing one shows its place on the map. */
@SuppressWarnings("serial")
public final class NoticeList extends JList<Notice> {
  private List<Notice> notices = List.of();

  public NoticeList(Workspace workspace, Consumer<Notice.Place> reveal) {
    setName("messages");
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setCellRenderer((list, notice, row, selected, focused) -> cellFor(notice, selected));
    Runnable revealChosen =
        () -> Optional.ofNullable(getSelectedValue()).flatMap(Notice::place).ifPresent(reveal);
    addListSelectionListener(event -> revealChosen.run());
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            revealChosen.run();
          }
        });
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            // The list measures its rows again only when this changes.
            setFixedCellHeight(1);
            setFixedCellHeight(-1);
          }
        });
    workspace.onChange(() -> show(workspace.notices()));
  }

  private void show(List<Notice> now) {
    if (!notices.equals(now)) {
      notices = now;
      setListData(now.toArray(new Notice[0]));
      ensureIndexIsVisible(0);
    }
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  private JComponent cellFor(Notice notice, boolean selected) {
    JLabel icon = new JLabel(Glyph.valueOf(notice.level().name()));
    icon.setVerticalAlignment(SwingConstants.TOP);
    JLabel link = new JLabel(notice.place().isPresent() ? "Show on map" : "");
    link.setVerticalAlignment(SwingConstants.TOP);
    link.setForeground(Palette.ACCENT);
    JTextArea text = new JTextArea(notice.text());
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setBorder(null);
    int gap = UIScale.scale(8);
    int others = icon.getPreferredSize().width + link.getPreferredSize().width + 4 * gap;
    text.setSize(Math.max(UIScale.scale(200), getWidth() - others), 1);
    JPanel cell = new JPanel(new BorderLayout(gap, 0));
    cell.setBorder(BorderFactory.createEmptyBorder(gap / 2, gap, gap / 2, gap));
    cell.setBackground(
        selected ? UIManager.getColor("List.selectionInactiveBackground") : getBackground());
    cell.add(icon, BorderLayout.WEST);
    cell.add(text);
    cell.add(link, BorderLayout.EAST);
    return cell;
  }
}
