<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="submit">
        <translation lang="en">Submit</translation>
        <translation lang="de">Absenden</translation>
    </text>
    <text id="cancel">
        <translation lang="en">Cancel</translation>
        <translation lang="de">Abbrechen</translation>
    </text>
    <text id="login">
        <translation lang="en">Sign in</translation>
        <translation lang="de">Anmelden</translation>
    </text>
    <text id="logout">
        <translation lang="en">Sign out</translation>
        <translation lang="de">Abmelden</translation>
    </text>
    <text id="change-password">
        <translation lang="en">Change password</translation>
        <translation lang="de">Passwort ändern</translation>
    </text>
    <text id="view">
        <translation lang="en">View</translation>
        <translation lang="de">Ansehen</translation>
    </text>
    <text id="edit">
        <translation lang="en">Edit</translation>
        <translation lang="de">Bearbeiten</translation>
    </text>
    <text id="admin">
        <translation lang="en">Administer</translation>
        <translation lang="de">Verwalten</translation>
    </text>
</foundry:static-texts>
