"""The Processing provider, and its one setting."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithm import NestAlgorithm
from .run import JAVA_SETTING


class GeoNestProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geonest"

    def name(self) -> str:
        return "GeoNest"

    def icon(self) -> QIcon:
        return NestAlgorithm().icon()

    def load(self) -> bool:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting

        ProcessingConfig.settingIcons[self.name()] = self.icon()
        label = "Java folder (leave empty to search for it)"
        ProcessingConfig.addSetting(
            Setting(self.name(), JAVA_SETTING, label, "", valuetype=Setting.FOLDER)
        )
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        from processing.core.ProcessingConfig import ProcessingConfig

        ProcessingConfig.removeSetting(JAVA_SETTING)

    def loadAlgorithms(self) -> None:
        self.addAlgorithm(NestAlgorithm())
