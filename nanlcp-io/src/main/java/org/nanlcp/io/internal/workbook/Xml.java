package org.nanlcp.io.internal.workbook;

import java.io.InputStream;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nanlcp.io.internal.number.Decimals;

/**
 * A cursor over an XML stream, which starts at the root and knows names without their prefixes. It reads no DTD, so no
 * entity is defined and no other file is opened. An element is named by its depth; the root's is 1.
 */
final class Xml {
    private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    /** The readers recurse. */
    private static final int DEPTH = 200;

    private final XMLStreamReader in;
    private int depth;

    private Xml(XMLStreamReader in) throws XMLStreamException {
        this.in = in;
        while (depth == 0) {
            advance();
        }
    }

    static Xml of(InputStream in) throws XMLStreamException {
        return new Xml(factory().createXMLStreamReader(in));
    }

    static Xml of(String text) throws XMLStreamException {
        return new Xml(factory().createXMLStreamReader(new StringReader(text.stripLeading())));
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Since Java 24 these are 100,000, and each "&quot;" counts.
        factory.setProperty(LIMIT + "maxGeneralEntitySizeLimit", "0");
        factory.setProperty(LIMIT + "totalEntitySizeLimit", "0");
        factory.setProperty(LIMIT + "maxElementDepth", String.valueOf(DEPTH));
        return factory;
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element or text directly in the open element of that depth, unless it ends first. */
    boolean nextNode(int parent) throws XMLStreamException {
        while (depth >= parent) {
            advance();
            if (in.isStartElement() ? depth == parent + 1 : depth == parent && isText()) {
                return true;
            }
        }
        return false;
    }

    /** The same, for elements alone. */
    boolean nextChild(int parent) throws XMLStreamException {
        while (nextNode(parent)) {
            if (in.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** The same, for elements at any depth within it. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent) {
            advance();
            if (in.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    boolean isText() {
        return in.isCharacters() || in.getEventType() == XMLStreamConstants.CDATA;
    }

    String text() {
        return in.getText();
    }

    /** Reads the text that stands directly in the element at the cursor. */
    String ownText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int parent = depth; nextNode(parent); ) {
            if (isText()) {
                text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
            }
        }
        return text.toString();
    }

    String name() {
        return in.getLocalName();
    }

    String namespace() {
        return Objects.requireNonNullElse(in.getNamespaceURI(), "");
    }

    boolean is(String element) {
        return name().equals(element);
    }

    /** The attribute's value, or the empty text. */
    String attribute(String name) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), "");
    }

    boolean isSet(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** An attribute that counts rows or columns. */
    int count(String attribute, int absent) throws XMLStreamException {
        String value = attribute(attribute).strip();
        long count = value.isEmpty() ? absent : Decimals.digits(value);
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw new XMLStreamException(attribute + " is no count", in.getLocation());
        }
        return (int) count;
    }

    private void advance() throws XMLStreamException {
        int event = in.next();
        if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new XMLStreamException("an entity is not defined", in.getLocation());
        }
        depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
    }
}
