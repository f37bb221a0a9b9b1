<?xml version="1.0" encoding="UTF-8"?>
<!-- Types for Apache Tika. Tika 3 and 4 find this file; name a copy to Tika 2 with -Dtika.custom-mimetypes. -->
<mime-info>
  <mime-type type="application/x-huff">
    <_comment>huff compressed data</_comment>
    <!-- Above the built-in types, whose signatures a stored block can show in the clear. -->
    <magic priority="90">
      <match type="string" offset="0" value="0x89c8f5c6e68d00"/>
    </magic>
    <glob pattern="*.huff"/>
  </mime-type>
  <mime-type type="application/x-huff-table">
    <_comment>huff trained table</_comment>
    <magic priority="90">
      <match type="string" offset="0" value="0x8948554654"/>
    </magic>
    <glob pattern="*.hufftable"/>
  </mime-type>
</mime-info>
