package org.headroom.exchange.input;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatsTest extends Imports {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          draw.io    | <mxfile host="app"><diagram/></mxfile>
          GEXF       | <?xml version="1.0"?><!-- a --><gexf/>
          SNDlib     | <network xmlns="http://sndlib.zib.de/network"/>
          GeoJSON    | {"type": "FeatureCollection", "features": []}
          Graphviz   | digraph net { a -> b }
          Pajek      | *Vertices 2
          calibrate  | {"status": "success", "data": {"resultType": "matrix"}}
          PDF        | %PDF-1.7
          """)
  void aKnownFormatIsNamed(String name, String content) {
    holds(refusal(content), name, "not imported");
  }

  @Test
  void anArchiveIsNamedByItsParts() {
    holds(ForeignFormats.ofArchive(List.of("mimetype", "content.xml")), ".ods");
    holds(ForeignFormats.ofArchive(List.of("a.csv")), "Unpack it");
  }
}
