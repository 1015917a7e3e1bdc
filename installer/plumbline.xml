<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-plumbline-session">
    <comment>Plumbline session</comment>
    <comment xml:lang="de">Plumbline-Sitzung</comment>
    <comment xml:lang="zh_CN">Plumbline 会话</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="plumbline"/>
    <glob pattern="*.plumb"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="PLMB"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
