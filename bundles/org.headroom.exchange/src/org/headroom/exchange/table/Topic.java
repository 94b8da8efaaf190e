package org.headroom.exchange.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.headroom.exchange.draft.Names;

/**
 * What a word in a title or a file's name is about. A word may be about several things, and none
 * decides alone: {@link ColumnClues} weighs them against the unit and the values.
 */
enum Topic {
  KEY(
      "id no nr num number nummer numero n nro code codigo codice kod ref reference uuid key login"
          + " username pppoe ident identifier identifiant kennung cislo numer номер"),
  NAME("name nom nombre nome naam nazwa nazev title label bezeichnung hostname название имя"),
  CUSTOMER(
      "customer cust subscriber sub client account acct user contract member household home line"
          + " connection circuit service subscription kunde teilnehmer vertrag anschluss konto"
          + " abonne contrat compte cliente abonado usuario contrato cuenta assinante utente"
          + " abbonato contratto klant abonnee klient abonent zakaznik kund абонент клиент договор"),
  CUSTOMERS(
      "customers custs subscribers subs clients accounts accts users contracts members households"
          + " homes lines connections circuits services subscriptions premises tenants seats"
          + " residents dwellings onts onus cpes modems stations sms headcount rgus kunden"
          + " teilnehmer vertrage anschlusse haushalte nutzer abonnes foyers lignes utilisateurs"
          + " clientes abonados usuarios suscriptores hogares lineas conexiones assinantes clienti"
          + " utenti abbonati klanten abonnees aansluitingen klienci klientow abonentow zakazniku"
          + " kunder абонентов абоненты клиентов"),
  COUNT(
      "count cnt qty quantity howmany anzahl anz zahl menge nb nbre quantite cantidad cant"
          + " quantidade qtd qtde quantita aantal liczba ilosc pocet antal количество"),
  SITE(
      "site node tower pop ap accesspoint olt location loc sector cabinet dslam exchange mast hub"
          + " basestation bts cell nas router pon building area zone village town attached serving"
          + " standort ort knoten turm sektor verteiler noeud pylone secteur nro sitio nodo torre"
          + " emplazamiento ubicacion local setor sito locatie knooppunt lokalizacja wezel uzel"
          + " lokalita узел вышка"),
  PLAN(
      "plan package pkg tariff product tier service offer subscription profile bundle tarif paket"
          + " produkt forfait offre abonnement produit tarifa paquete producto servicio plano"
          + " pacote piano tariffa offerta profilo pakket taryfa pakiet тариф"),
  SPEED(
      "speed bandwidth bw bitrate throughput geschwindigkeit bandbreite debit vitesse"
          + " bandepassante velocidad anchodebanda velocidade banda velocita snelheid bandbreedte"
          + " predkosc przepustowosc rychlost hastighet скорость"),
  /** A speed to engineers, and a price to the billing office. */
  RATE("rate taux tasa taxa datenrate"),
  CAPACITY(
      "capacity cap kapazitat kapazitaet capacite capacidad capacidade capacita capaciteit kapacita"
          + " kapacitet емкость"),
  DOWN(
      "down download downloaded downstream downlink dl ds dn descendant descente reception bajada"
          + " descarga descida pobieranie stahovani"),
  UP(
      "up upload uploaded upstream uplink ul us montant envoi subida carga wysylanie odesilani"
          + " reverse return"),
  SENT("tx transmit out outbound"),
  RECEIVED("rx receive inbound"),
  TRAFFIC(
      "traffic usage use used load demand consumption consumed utilisation utilization transfer"
          + " transferred downloaded uploaded offered measured verkehr last verbrauch nutzung"
          + " auslastung bedarf trafic consommation demande trafico consumo uso demanda trafego"
          + " traffico verkeer verbruik ruch provoz трафик"),
  VOLUME("volume data volumen daten datos dados dati donnees"),
  MEAN("mean avg average typical mittel mittlere durchschnitt moyen moyenne medio media promedio"),
  BUSY(
      "busy busyhour bh peakhour peaktime evening primetime hauptverkehrsstunde hvst heurechargee"
          + " pointe horapunta horapico pico"),
  PEAK("peak max maximum mir limit percentile p95 95th spitze maximal maxima maximo crete"),
  /** Rates that a plan states beside the one that it sells. */
  SIDE_RATE("min minimum cir guaranteed committed burst threshold boost old previous garantiert"),
  EACH("each per pro je par por"),
  TOTAL("total sold aggregate aggregated sum overall combined all gesamt summe totale totaal"),
  DAY("day daily tag taglich jour dia diario giorno dag"),
  WEEK("week weekly woche semaine semana"),
  MONTH(
      "month monthly mo mth 30d 30days monat monatlich mois mensuel mensuelle mes mensual mensal"
          + " mese mensile maand miesiac mesic месяц"),
  PERIOD("period quarter snapshot asof stand zeitraum periode periodo"),
  YEAR("year yearly annual yr jahr annee ano anno jaar"),
  QUOTA("quota cap allowance included limit fup remaining inklusiv cuota franquia"),
  MONEY(
      "price fee charge mrr mrc nrc arpu revenue amount balance rent rental tax vat discount bill"
          + " invoice paid due retail capex opex eur euro usd gbp chf cad aud brl pln czk zar inr"
          + " preis gebuhr betrag umsatz entgelt miete prix precio importe preco valor mensalidade"
          + " prezzo canone prijs cena цена"),
  /** A price or a routing metric. */
  COST("cost kosten cout coste costo custo koszt"),
  ROUTING("metric ospf igp isis eigrp routing weight metrik metrique metrica gewicht poids peso"),
  STATUS("status state lifecycle zustand statut etat estado situacao stato stan stav статус"),
  ACTIVE(
      "active enabled live connected paying current served billed installed aktiv aktive actif"
          + " actifs activo activos ativo ativos attivo attivi actief actieve"),
  ENDED(
      "cancelled canceled cancel cancellation terminated termination churned churn inactive"
          + " disconnected disconnect closed archived deleted lost former suspended gekundigt"
          + " kundigung resilie resilies resiliation baja bajas cancelado cancelados"),
  FROM(
      "from hub source src origin start near nearend local ingress upstream von quelle anfang origine"
          + " depart desde origen origem van bron od"),
  TO(
      "to spoke target destination dest dst far farend remote egress downstream peer neighbor neighbour"
          + " nach ziel bis vers arrivee hacia hasta destino para destinazione naar doel"),
  END("end endpoint side device ende seite extremite extremo ponta lado"),
  FIRST("a 1"),
  SECOND("b z 2"),
  PARENT(
      "parent uplink upstream fedby fedfrom feeder feed backhaul backhaulto connectedto connectsto"
          + " homedto ubergeordnet ubergeordneter eltern vorganger amont padre pai superior"),
  LINK(
      "link backhaul trunk edge span cable topology backbone verbindung strecke leitung liaison"
          + " lien enlace collegamento verbinding"),
  MEMBERS("member members links parallel multiplier lags lanes leitungen liens enlaces"),
  /** Words for a bundle, or for parts that may be its members. */
  BUNDLE("lag lacp bundle bond ports channels carriers wavelengths lambdas waves bundel"),
  RADIO("radio phy mcs modulation air airmax funk"),
  STATION("station cpe sm signal rssi snr cinr ccq airtime"),
  FLOW(
      "flow demand matrix traffic required requirement requested verkehr bedarf demande demanda trafic"),
  MODULE("module optic hardware equipment upgrade card transceiver sku modul"),
  /** What no model holds. */
  OTHER(
      "phone tel telephone mobile fax zip postcode postal plz cep email mail address street city"
          + " country county date since created updated time age term vlan ip ipv4 ipv6 mac serial"
          + " port interface slot distance length km miles height elevation azimuth frequency"
          + " channel mhz ghz dbm db floor ticket latency delay ms mtu asn passed potential"
          + " prospects leads fibre fibres fiber fibers strands hop hops devices priority version"
          + " firmware model vendor note comment remark owner billing type lat lon lng latitude"
          + " longitude session row index uptime contention ratio score percent telefon datum strasse"
          + " adresse lange entfernung telefono fecha direccion distancia telefone endereco"),
  /** Words that say nothing, but are no surprise either. */
  FILLER("of the in at on is de del des du d da do di der die das im en la le el internet net");

  private static final Map<String, Set<Topic>> BY_WORD = new HashMap<>();

  static {
    for (Topic topic : values()) {
      for (String word : topic.words.split(" ")) {
        BY_WORD.computeIfAbsent(Names.fold(word), key -> EnumSet.noneOf(Topic.class)).add(topic);
      }
    }
  }

  private final String words;

  Topic(String words) {
    this.words = words;
  }

  /** What a folded word is about; empty if it is unknown. */
  static Set<Topic> of(String word) {
    return Collections.unmodifiableSet(BY_WORD.getOrDefault(word, Set.of()));
  }
}
