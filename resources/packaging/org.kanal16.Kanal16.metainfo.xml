<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.kanal16.Kanal16</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Kanal16</name>
  <summary>Practise marine VHF and DSC calls</summary>
  <summary xml:lang="de">UKW-Sprechfunk und DSC üben</summary>
  <description>
    <p>Work a Class D radio, speak or type your calls, and hear coast stations and ships answer. Each call is graded by the rules of your certificate, and against the facts of the task.</p>
    <p xml:lang="de">Bediene ein Funkgerät der Klasse D, sprich oder tippe deine Anrufe und höre, wie Küstenfunkstellen und Schiffe antworten. Jeder Anruf wird nach den Regeln deines Funkzeugnisses und nach der Lage in der Aufgabe bewertet.</p>
    <p>It has a course, drills, timed mock exams for the SRC and the UBI, and a classroom on the local network. It needs no internet.</p>
    <p xml:lang="de">Dazu gehören ein Kurs, Kurzübungen, Probeprüfungen für SRC und UBI und ein Klassenraum im lokalen Netz. Internet ist nicht nötig.</p>
  </description>
  <launchable type="desktop-id">kanal16.desktop</launchable>
  <provides>
    <binary>kanal16</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
