<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid>SCHOOL</eadid>
    <filedesc><titlestmt><titleproper>Records of a dancing school (sample)</titleproper></titlestmt></filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>SCHOOL</unitid>
      <unittitle>Records of a dancing school (sample)</unittitle>
      <unitdate>1888-1927</unitdate>
      <physdesc><extent>7 boxes</extent></physdesc>
      <abstract>A sample made for the demo. The school and its records never existed.</abstract>
    </did>
    <scopecontent><p>Minutes, accounts, registers, teaching notes, ball programmes and photographs of an imaginary school.</p></scopecontent>
    <arrangement><p>Four series, one for each activity of the school.</p></arrangement>
    <controlaccess><subject>Dance--Ballroom</subject><subject>Dance--Teaching</subject></controlaccess>
    <dsc>
      <c level="series">
        <did><unittitle>Administration</unittitle><unitdate>1888-1927</unitdate></did>
        <c level="subseries">
          <did><unittitle>Minutes</unittitle><unitdate>1888-1927</unitdate></did>
          <c level="file"><did><unittitle>Minute book</unittitle><unitdate>1888-1905</unitdate><container type="Box">1</container></did></c>
          <c level="file"><did><unittitle>Minute book</unittitle><unitdate>1906-1927</unitdate><container type="Box">1</container></did></c>
        </c>
        <c level="subseries">
          <did><unittitle>Accounts</unittitle><unitdate>1888-1926</unitdate></did>
          <c level="file"><did><unittitle>Cash book</unittitle><unitdate>1888-1910</unitdate><container type="Box">1</container></did></c>
          <c level="file"><did><unittitle>Hire of the hall</unittitle><unitdate>1895-1926</unitdate><container type="Box">1</container></did></c>
        </c>
        <c level="file">
          <did><unittitle>Correspondence</unittitle><unitdate>1889-1927</unitdate><container type="Box">2</container></did>
          <scopecontent><p>Letters to and from the secretary about rooms, rent and insurance.</p></scopecontent>
        </c>
      </c>
      <c level="series">
        <did><unittitle>Pupils</unittitle><unitdate>1890-1927</unitdate></did>
        <accessrestrict><p>Closed to readers, except with the archivist's written permission, because the registers give home addresses.</p></accessrestrict>
        <c level="subseries">
          <did><unittitle>Registers</unittitle><unitdate>1890-1927</unitdate></did>
          <c level="file"><did><unittitle>Children's classes</unittitle><unitdate>1890-1914</unitdate><container type="Box">3</container></did></c>
          <c level="file"><did><unittitle>Evening classes</unittitle><unitdate>1902-1927</unitdate><container type="Box">3</container></did></c>
        </c>
        <c level="file">
          <did><unittitle>Correspondence</unittitle><unitdate>1893-1925</unitdate><container type="Box">3</container></did>
          <scopecontent><p>Letters from parents about fees and absences.</p></scopecontent>
        </c>
      </c>
      <c level="series">
        <did><unittitle>Teaching</unittitle><unitdate>1890-1925</unitdate></did>
        <c level="subseries">
          <did><unittitle>Notes on dances</unittitle><unitdate>1890-1925</unitdate></did>
          <c level="file">
            <did><unittitle>Waltz</unittitle><unitdate>1890-1912</unitdate><container type="Box">4</container></did>
            <c level="item"><did><unittitle>Steps of the waltz, with diagrams</unittitle><unitdate>ca. 1890</unitdate></did></c>
            <c level="item"><did><unittitle>Exercises for reversing</unittitle><unitdate>1912</unitdate></did></c>
          </c>
          <c level="file">
            <did><unittitle>Quadrille</unittitle><unitdate>1891-1904</unitdate><container type="Box">4</container></did>
            <c level="item"><did><unittitle>Figures of the first set</unittitle><unitdate>1891</unitdate></did></c>
            <c level="item"><did><unittitle>Calls for the Lancers</unittitle><unitdate>1904</unitdate></did></c>
          </c>
          <c level="file"><did><unittitle>Tango</unittitle><unitdate>1913-1925</unitdate><container type="Box">4</container></did></c>
        </c>
        <c level="subseries">
          <did><unittitle>Music</unittitle><unitdate>1890-1920</unitdate></did>
          <c level="file">
            <did><unittitle>Piano parts for the classes</unittitle><unitdate>1890-1920</unitdate><container type="Box">5</container></did>
            <c level="item"><did><unittitle>Waltzes and polkas</unittitle><unitdate>ca. 1895</unitdate></did></c>
            <c level="item"><did><unittitle>Quadrilles</unittitle><unitdate>ca. 1900</unitdate></did></c>
            <c level="item"><did><unittitle>Country dances</unittitle><unitdate>1911-1920</unitdate></did></c>
          </c>
        </c>
      </c>
      <c level="series">
        <did><unittitle>Balls and displays</unittitle><unitdate>1892-1926</unitdate></did>
        <c level="subseries">
          <did><unittitle>Annual ball</unittitle><unitdate>1892-1926</unitdate></did>
          <c level="file">
            <did><unittitle>Programmes</unittitle><unitdate>1892-1926</unitdate><container type="Box">6</container></did>
            <c level="item"><did><unittitle>Programme of the first ball</unittitle><unitdate>1892-01-15</unitdate></did></c>
            <c level="item"><did><unitdate>1900</unitdate></did></c>
            <c level="item"><did><unitdate>1926</unitdate></did></c>
          </c>
          <c level="file">
            <did><unittitle>Correspondence</unittitle><unitdate>1892-1926</unitdate><container type="Box">6</container></did>
            <scopecontent><p>Letters to and from bands and caterers.</p></scopecontent>
          </c>
        </c>
        <c level="subseries">
          <did><unittitle>Photographs</unittitle><unitdate>1898-1924</unitdate></did>
          <accessrestrict><p>Prints may be seen in the reading room. Glass negatives are too fragile to be handled.</p></accessrestrict>
          <c level="item"><did><unittitle>A class in the hall</unittitle><unitdate>ca. 1898</unitdate><container type="Box">7</container></did></c>
          <c level="item"><did><unitdate>1908</unitdate><container type="Box">7</container></did></c>
          <c level="item"><did><unitdate>1913-06</unitdate><container type="Box">7</container></did></c>
          <c level="item"><did><unitdate>1924</unitdate><container type="Box">7</container></did></c>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
