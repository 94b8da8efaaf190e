package org.headroom.exchange.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;

/** What a cell in a column of statuses says of its row. */
enum RowStatus {
  CURRENT(
      "a active activated enabled live up online connected current ok installed operational inservice"
          + " inuse production provisioned paid good aktiv inbetrieb actif enservice activo activa"
          + " ativo attivo actief aktywny aktivni aktif активен"),
  ENDED(
      "cancelled canceled cancel terminated ended closed churned decommissioned decom retired"
          + " removed dismantled deleted archived former expired ceased lost void inactive"
          + " deactivated disconnected uninstalled notactive gekundigt gekuendigt beendet inaktiv"
          + " stillgelegt abgebaut ausserbetrieb resilie resiliee annule ferme inactif baja cancelado"
          + " cancelada inactivo retirado encerrado inativo desativado cessato disdetto annullato"
          + " dismesso opgezegd beeindigd rozwiazana zruseno ukonceno ukoncena uppsagd avslutad opsagt oppsagt расторгнут"),
  /** It may or may not carry traffic. */
  UNCLEAR(
      "pending scheduled requested notice suspended blocked paused hold disabled stopped planned"
          + " prepared proposed future new lead prospect quoted ordered offline down overdue late"
          + " delinquent trial gesperrt geplant suspendu suspendido suspenso bloqueado sospeso");

  private static final int LONGEST = 60;
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");
  private static final Set<String> YES =
      Set.of("true", "t", "yes", "y", "1", "x", "wahr", "ja", "vrai", "oui", "si", "sim", "tak");
  private static final Set<String> NO =
      Set.of("false", "f", "no", "n", "0", "falsch", "nein", "faux", "non", "nao", "nee", "nie");

  private static final Pattern TICK = Pattern.compile("[+\u2713\u2714\u2705\u2611\u221a]\ufe0f?");
  private static final Pattern CROSS =
      Pattern.compile("[-\u2013\u2014]*|[\u00d7\u2715-\u2718\u274c\u2610]\ufe0f?");

  private final Set<String> words;

  RowStatus(String words) {
    this.words = Stream.of(words.split(" ")).map(Names::fold).collect(Collectors.toSet());
  }

  /** The meaning of a cell under a title, which may ask "Active?" or "Cancelled?". */
  static RowStatus of(String cell, InputColumn column) {
    if (CellShape.isNothing(cell)) {
      return CURRENT;
    }
    if (isFlag(cell)) {
      RowStatus asked = askedBy(column).orElse(CURRENT);
      if (isYes(cell)) {
        return asked;
      }
      return asked != CURRENT ? CURRENT : column.says(Topic.ACTIVE) ? ENDED : UNCLEAR;
    }
    if (ENDED.words.contains(Names.fold(cell))) {
      return ENDED;
    }
    boolean current = CURRENT.occursIn(cell);
    boolean negated = cell.matches("(?is)(not|non|nicht|no)\\b.*");
    if (negated || UNCLEAR.occursIn(cell) || current == ENDED.occursIn(cell)) {
      return UNCLEAR;
    }
    return current ? CURRENT : ENDED;
  }

  /** The status that "yes" means under a title such as "Active?", "Disabled" or "Is lead". */
  static Optional<RowStatus> askedBy(InputColumn column) {
    if (column.says(Topic.ACTIVE)) {
      return Optional.of(CURRENT);
    }
    return UNCLEAR.occursIn(column.typed())
        ? Optional.of(UNCLEAR)
        : Optional.of(ENDED)
            .filter(ended -> column.says(Topic.ENDED) || ended.occursIn(column.typed()));
  }

  /** Whether a cell holds a word that statuses use. */
  static boolean isKnown(String cell) {
    return Stream.of(values()).anyMatch(status -> status.occursIn(cell));
  }

  static boolean isFlag(String cell) {
    return isYes(cell) || NO.contains(Names.fold(cell)) || CROSS.matcher(cell).matches();
  }

  static boolean isYes(String cell) {
    return YES.contains(Names.fold(cell)) || TICK.matcher(cell).matches();
  }

  private boolean occursIn(String cell) {
    return cell.length() <= LONGEST
        && (words.contains(Names.fold(cell))
            || NO_LETTERS
                .splitAsStream(cell)
                .anyMatch(word -> word.length() > 1 && words.contains(Names.fold(word))));
  }
}
