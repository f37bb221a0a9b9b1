package examples;

import io.huffcodec.HuffCompressorInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.tika.extractor.EmbeddedDocumentUtil;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.XHTMLContentHandler;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Hands the content of a huff file to Tika's other parsers. Use it as in {@code new
 * AutoDetectParser(new DefaultParser(), new HuffParser())}.
 */
public class HuffParser implements Parser {
  private static final long serialVersionUID = 1L;

  @Override
  public Set<MediaType> getSupportedTypes(ParseContext context) {
    return Set.of(MediaType.application("x-huff"));
  }

  @Override
  public void parse(InputStream in, ContentHandler handler, Metadata metadata, ParseContext context)
      throws IOException, SAXException {
    var page = new XHTMLContentHandler(handler, metadata);
    page.startDocument();
    try (var content = new HuffCompressorInputStream(CloseShieldInputStream.wrap(in), true)) {
      EmbeddedDocumentUtil.getEmbeddedDocumentExtractor(context)
          .parseEmbedded(new BufferedInputStream(content), page, new Metadata(), false);
    }
    page.endDocument();
  }
}
