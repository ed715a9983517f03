<!DOCTYPE book PUBLIC "-//OASIS//DTD DocBook XML V4.1.2//EN" "http://www.oasis-open.org/docbook/xml/4.1.2/docbookx.dtd">
<book>
<title>What's in the harbour?</title>
<chapter id="what-s-in-the-harbour">
<title>What's in the harbour?</title>
<variablelist role="fields">
<varlistentry>
<term>Author</term>
<listitem><para>Ana</para></listitem>
</varlistentry>
<varlistentry>
<term>Version</term>
<listitem><para>2</para></listitem>
</varlistentry>
</variablelist>
<bridgehead><anchor id="on-this-page"/>On this page</bridgehead>
<itemizedlist>
<listitem><para><link linkend="what-s-in-the-harbour">What's in the harbour?</link></para>
<itemizedlist>
<listitem><para><link linkend="text">Text</link></para></listitem>
<listitem><para><link linkend="lists">Lists</link></para></listitem>
<listitem><para><link linkend="tables-and-code">Tables and code</link></para></listitem>
</itemizedlist></listitem>
</itemizedlist>
<section id="text">
<title>Text</title>
<para><emphasis>Tide</emphasis> and <emphasis role="strong">time</emphasis>, <literal>a|b</literal>, H<subscript>2</subscript>O, <citetitle>Moby-Dick</citetitle>, <literal role="math">x^2</literal> and &amp;copy; &lt;b&gt; as typed.
See <link linkend="what-s-in-the-harbour">What's in the harbour?</link>, the <link linkend="berths">berths</link>, <ulink url="https://example.org/~a_b">https://example.org/~a_b</ulink>, <ulink url="mailto:ana@example.org">ana@example.org</ulink> and
<ulink url="charts.html">the charts</ulink> <anchor id="footnote-reference-1"/><footnote id="soundings"><para>In metres.</para>
<para>At low water.</para></footnote> <anchor id="citation-reference-1"/><link linkend="pilot">[PILOT]</link>.</para>
<literallayout><anchor id="berths"/>Berth one
  and its ladder</literallayout>
<blockquote>
<attribution>A proverb</attribution>
<para>Ships are safe in harbour.</para>
</blockquote>
<note>
<para>Check the <emphasis>tide</emphasis>.</para>
</note>
<warning>
<title>Deprecated since version 2.1</title>
<para>Use the new quay.</para>
</warning>
</section>
<section id="lists">
<title>Lists</title>
<orderedlist numeration="loweralpha">
<listitem override="3"><para>Third</para>
<itemizedlist>
<listitem><para>nested</para></listitem>
</itemizedlist></listitem>
<listitem><para>Fourth</para>
<warning>
<para>Not an alert here.</para>
</warning></listitem>
</orderedlist>
<variablelist>
<varlistentry>
<term>buoy : noun</term>
<listitem><para>A float.</para>
<para>It has a light.</para></listitem>
</varlistentry>
</variablelist>
<variablelist>
<varlistentry>
<term><option>-d METRES</option>, <option>--depth=METRES</option></term>
<listitem><para>How deep.</para></listitem>
</varlistentry>
</variablelist>
</section>
<section id="tables-and-code">
<title>Tables and code</title>
<table>
<title>Tides</title>
<tgroup cols="2">
<colspec colname="c1"/>
<colspec colname="c2"/>
<thead>
<row role="header">
<entry><para>Day</para></entry>
<entry><para>Height</para></entry>
</row>
</thead>
<tbody>
<row>
<entry><para>Mon</para></entry>
<entry><para><literal>4|2</literal></para></entry>
</row>
</tbody>
</tgroup>
</table>
<informaltable>
<tgroup cols="2">
<colspec colname="c1"/>
<colspec colname="c2"/>
<tbody>
<row>
<entry morerows="1"><para>Tall</para></entry>
<entry><para>One</para></entry>
</row>
<row>
<entry><para>Two</para></entry>
</row>
</tbody>
</tgroup>
</informaltable>
<programlisting role="python"><![CDATA[print("high" < "low")]]></programlisting>
<programlisting role="pycon"><![CDATA[>>> 1 + 1
2]]></programlisting>
<programlisting role="math"><![CDATA[a + b]]></programlisting>
<figure>
<title>A map.</title>
<mediaobject><imageobject><imagedata fileref="map.png" width="50%"/></imageobject><textobject><phrase>The bay</phrase></textobject></mediaobject>
</figure>
<programlisting><![CDATA[<hr>]]></programlisting>
<para role="transition">* * *</para>
<para><anchor id="pilot"/>[PILOT] The Channel Pilot.</para>
<para><anchor id="footnote-1"/>[9] Nothing refers to this.</para>
</section>
</chapter>
</book>
