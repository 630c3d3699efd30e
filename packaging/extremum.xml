<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-extremum">
    <comment>Extremum experiment</comment>
    <comment xml:lang="ru">Эксперимент Extremum</comment>
    <comment xml:lang="uk">Експеримент Extremum</comment>
    <sub-class-of type="application/json"/>
    <icon name="extremum"/>
    <glob pattern="*.extremum"/>
  </mime-type>
  <mime-type type="application/x-extremum-lesson">
    <comment>Extremum lesson or submission</comment>
    <comment xml:lang="ru">Урок Extremum</comment>
    <comment xml:lang="uk">Урок Extremum</comment>
    <sub-class-of type="application/json"/>
    <icon name="extremum"/>
    <glob pattern="*.lesson"/>
    <glob pattern="*.submission"/>
  </mime-type>
</mime-info>
