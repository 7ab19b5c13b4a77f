package dev.voxelyard.content.model;

import dev.voxelyard.content.text.SyntaxException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses the XML form of VCM. It follows no document type and no entity. */
final class XmlSyntax {
    private XmlSyntax() {}

    static List<Element> parse(String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        List<Element> roots;
        try {
            roots = children(factory.createXMLStreamReader(new StringReader(text)), 0);
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            throw new SyntaxException(
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                    message.substring(message.lastIndexOf('\n') + 1).replaceFirst("^Message: ", ""));
        }
        if (roots.isEmpty() || !roots.get(0).tag().equals("model")) {
            throw new SyntaxException(1, "The root element must be 'model'");
        }
        return roots.get(0).children();
    }

    private static List<Element> children(XMLStreamReader reader, int depth) throws XMLStreamException {
        Element.requireDepth(depth, reader.getLocation().getLineNumber());
        List<Element> children = new ArrayList<>();
        while (reader.hasNext() && reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
                int line = reader.getLocation().getLineNumber();
                children.add(new Element(reader.getLocalName(), attributes, children(reader, depth + 1), line));
            }
        }
        return children;
    }
}
