package org.geonest.formats.list;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * What a column can hold, and what it is called in English, German, French and Spanish. The
 * likelier names come first.
 */
enum Column {
  NAME(
      "name|part name|label|part|designation|bezeichnung|benennung|teil|bauteil|nom|libelle|piece|nombre|etiqueta|pieza|description|beschreibung|descripcion|item|panel|reference|referencia|ref|repere|id|pos|position"),
  LENGTH("length|lange|laenge|longueur|largo|longitud|len|long|l"),
  WIDTH("width|breite|largeur|ancho|anchura|larg|w|b"),
  HEIGHT("height|hohe|hoehe|hauteur|alto|altura|h"),
  DEPTH("depth|tiefe|profondeur|profundidad|fondo"),
  THICKNESS(
      "thickness|dicke|starke|staerke|materialstarke|epaisseur|espesor|grosor|thick|thk|gauge|ep|t"),
  QUANTITY(
      "quantity|qty|anzahl|menge|stuckzahl|stueckzahl|quantite|qte|cantidad|count|copies|pcs|pieces|stuck|stueck|stk|anz|nb|cant|piezas|uds|qt|amount|q"),
  MATERIAL(
      "material|material name|werkstoff|materialname|materiau|matiere|nom de la matiere|nom du materiau"),
  GRAIN(
      "grain|grain direction|maserung|maserrichtung|maserungsrichtung|faserrichtung|fil|sens du fil|veinage|veta|sentido de la veta|direccion de la veta|fibra"),
  MAY_TURN("can rotate|rotate|allow rotation|drehbar|drehen|pivoter|girar|rotar"),
  ENABLED("enabled|aktiv|actif|activo"),
  UNIT("unit|units|einheit|unite|unidad"),
  FILE(
      "file|filename|file name|path|drawing|dxf|datei|dateiname|zeichnung|fichier|dessin|archivo|fichero|dibujo");

  /** The size to cut counts, where a list also has the finished one. */
  private static final Pattern TO_CUT =
      Pattern.compile("^(cutting|cut|zuschnitts?) ?| (de debit|de coupe|de corte|zuschnitt)$");

  private static final Pattern FILLER =
      Pattern.compile("^(finished|final|part|panel|fertig) ?| (finie?|final)$");

  private final String names;

  Column(String names) {
    this.names = names;
  }

  /** Returns how well a plain title fits, the lower the better; or nothing. */
  OptionalInt rankOf(String title) {
    List<String> known = List.of(names.split("\\|"));
    List<String> forms =
        isSize()
            ? List.of(
                TO_CUT.matcher(title).replaceFirst(""), FILLER.matcher(title).replaceFirst(""))
            : List.of(title);
    OptionalInt rank = forms.stream().mapToInt(known::indexOf).filter(index -> index >= 0).min();
    return rank.isPresent() && isSize() && TO_CUT.matcher(title).find() ? OptionalInt.of(-1) : rank;
  }

  boolean isSize() {
    return this == LENGTH || this == WIDTH || this == HEIGHT || this == DEPTH || this == THICKNESS;
  }

  /** Returns text in lower case, with no accents or punctuation. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]+", " ")
        .strip();
  }
}
